package org.fieldready.app.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fieldready.app.internal.browser.Browser;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.support.ui.Select;

/** What a user does in Chromium, on one server. */
record Visit(Browser browser, String address) {
    private static final String UNLABELLED = """
            return [...document.querySelectorAll('input:not([type=hidden]), select, textarea, progress, button, a')]
              .filter(e => !(e.labels?.length || e.getAttribute('aria-label') || (e.matches('a, button') && e.textContent.trim())))
              .map(e => e.outerHTML)""";

    void open(String path) {
        browser.open(address + path);
    }

    void type(String field, String text) {
        browser.find("[name='" + field + "']").clear();
        browser.find("[name='" + field + "']").sendKeys(text);
    }

    void select(String field, String value) {
        new Select(browser.find("[name='" + field + "']")).selectByValue(value);
    }

    void tap(String css) {
        browser.script("arguments[0].scrollIntoView({block: 'center'})", browser.find(css));
        browser.find(css).click();
    }

    /** Waits for the next page. */
    void follow(String css) {
        leave(() -> tap(css));
    }

    void leave(Runnable action) {
        browser.script("window.left = true");
        action.run();
        browser.await(
                () -> Boolean.TRUE.equals(browser.script("return !window.left && document.readyState === 'complete'")));
    }

    /** To whatever has the focus. */
    void keys(CharSequence... keys) {
        new Actions(browser.driver()).sendKeys(keys).perform();
    }

    void tabTo(String css) {
        for (int presses = 0;
                !Boolean.TRUE.equals(browser.script("return document.activeElement.matches(arguments[0])", css));
                presses++) {
            assertThat(presses).as("Tab reaches " + css).isLessThan(60);
            keys(Keys.TAB);
        }
    }

    String text(String css) {
        return browser.find(css).getText();
    }

    /** Checks the open page's labels, and that it fits a phone. -Dfieldready.screenshots=FOLDER keeps pictures of it. */
    void check(String name, boolean phone) {
        assertThat((List<?>) browser.script(UNLABELLED))
                .as(name + ": controls with no label")
                .isEmpty();
        assertThat(browser.findAll("h1")).as(name).hasSize(1);
        assertThat(browser.errors()).as(name).allMatch(error -> error.contains("status of 422"));
        assertThat(phone && browser.overflowsPhone())
                .as(name + " is wider than a phone")
                .isFalse();
        String pictures = System.getProperty("fieldready.screenshots");
        if (pictures != null) {
            try {
                Files.write(
                        Path.of(pictures, name.replaceAll("\\W+", "-") + (phone ? "-phone" : "") + ".png"),
                        browser.driver().getScreenshotAs(OutputType.BYTES));
            } catch (IOException fault) {
                throw new UncheckedIOException(fault);
            }
        }
    }
}
