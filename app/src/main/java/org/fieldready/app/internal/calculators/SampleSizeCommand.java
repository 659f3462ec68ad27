package org.fieldready.app.internal.calculators;

import org.fieldready.app.internal.command.Answer;
import org.fieldready.app.internal.command.Calculator;
import org.fieldready.planner.internal.notes.Notes;
import picocli.CommandLine.Command;

@Command(name = "sample-size", hidden = true)
final class SampleSizeCommand extends Calculator {
    @Override
    public Answer answer(Notes notes) {
        throw new UnsupportedOperationException("This command is not built yet.");
    }
}
