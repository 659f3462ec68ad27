package org.fieldready.app.internal.browser;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import com.sun.security.auth.module.UnixSystem;
import java.io.File;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openqa.selenium.By;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Headless Chromium for tests. Start one for a test class, and close it afterwards. */
public final class Browser implements AutoCloseable {
    public static final int PHONE_WIDTH = 390;

    private static final Duration PATIENCE = Duration.ofSeconds(60);

    /** Held, since a logger that is collected forgets its level. Selenium warns of bindings that are not used here. */
    private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

    private final ChromeDriver driver;

    private Browser(ChromeDriver driver) {
        this.driver = driver;
    }

    /** At desktop size. With no browser on PATH the test is skipped, or fails if CI=true. Nothing is downloaded. */
    public static Browser start() {
        Optional<File> browser = onPath("chromium", "chromium-browser", "google-chrome");
        Optional<File> chromedriver = onPath("chromedriver");
        if (browser.isEmpty() || chromedriver.isEmpty()) {
            String message = "Browser tests need chromium and chromedriver on PATH (Debian: chromium, chromium-driver)";
            return "true".equals(System.getenv("CI")) ? fail(message) : abort(message);
        }
        SELENIUM_LOG.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                .setBinary(browser.get())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage");
        if (isRoot()) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(chromedriver.get())
                .withTimeout(PATIENCE)
                .build();
        Browser started = new Browser(new ChromeDriver(service, options));
        started.desktop();
        return started;
    }

    private static Optional<File> onPath(String... names) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(folder -> Arrays.stream(names).map(name -> Path.of(folder, name)))
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .map(Path::toFile)
                .findFirst();
    }

    private static boolean isRoot() {
        return File.separatorChar == '/' && new UnixSystem().getUid() == 0;
    }

    public ChromeDriver driver() {
        return driver;
    }

    /** 1280 by 800. */
    public void desktop() {
        emulate(1280, 800, false);
    }

    /** By device emulation, since a window cannot be made as narrow as a phone. */
    public void phone() {
        emulate(PHONE_WIDTH, 844, true);
    }

    private void emulate(int width, int height, boolean mobile) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", mobile));
    }

    /** Whether pages may run their scripts. The test's own {@link #script} still runs. */
    public void allowScripts(boolean allowed) {
        driver.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", !allowed));
    }

    /** Loads the page afresh, even if only its fragment differs from the one that is open. */
    public void open(String url) {
        if (URI.create(url).getRawFragment() != null) {
            driver.get("about:blank");
        }
        driver.get(url);
    }

    public WebElement find(String css) {
        await(() -> !findAll(css).isEmpty());
        return driver.findElement(By.cssSelector(css));
    }

    /** Those there now, without waiting. */
    public List<WebElement> findAll(String css) {
        return driver.findElements(By.cssSelector(css));
    }

    /** The text of each match, shown or not. */
    public List<String> texts(String css) {
        Object texts = script("return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)", css);
        return ((List<?>) texts).stream().map(String::valueOf).toList();
    }

    public Object script(String source, Object... arguments) {
        return driver.executeScript(source, arguments);
    }

    public void await(BooleanSupplier condition) {
        new WebDriverWait(driver, PATIENCE, Duration.ofMillis(50))
                .ignoring(StaleElementReferenceException.class)
                .until(unused -> condition.getAsBoolean());
    }

    /** Whether the page is wider than a phone's screen. */
    public boolean overflowsPhone() {
        return ((Number) script("return document.documentElement.scrollWidth")).intValue() > PHONE_WIDTH;
    }

    /** The console's errors since the last call, breaches of a content security policy among them. */
    public List<String> errors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                .map(LogEntry::getMessage)
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
