package org.fieldready.app.internal.cli;

import org.fieldready.app.internal.command.Subcommand;
import picocli.CommandLine.Command;

@Command(name = "check", hidden = true)
final class CheckCommand extends Subcommand {
    @Override
    public void run() {
        throw new UnsupportedOperationException("This command is not built yet.");
    }
}
