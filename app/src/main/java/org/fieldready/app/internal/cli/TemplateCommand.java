package org.fieldready.app.internal.cli;

import org.fieldready.app.internal.command.Subcommand;
import picocli.CommandLine.Command;

@Command(name = "template", hidden = true)
final class TemplateCommand extends Subcommand {
    @Override
    public void run() {
        throw new UnsupportedOperationException("This command is not built yet.");
    }
}
