package org.fieldready.app.internal.browser;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;

/** Gives the tests of a class one browser to share. */
public abstract class InBrowser {
    protected static Browser browser;

    @BeforeAll
    protected static void startBrowser() {
        browser = Browser.start();
    }

    @AfterAll
    protected static void stopBrowser() {
        if (browser != null) {
            browser.close();
        }
    }
}
