package org.fieldready.planner.internal.report.reliability;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.fieldready.planner.internal.report.phrases.Phrases;
import org.fieldready.planner.internal.steps.plan.Plan;
import org.fieldready.planner.internal.steps.reliability.ConsumptionIndex;
import org.fieldready.sheets.internal.document.Columns;
import org.fieldready.sheets.internal.document.Table;

/** The workbook's sheets with a row for each part. */
final class PartSheets {
    private PartSheets() {}

    static Table lives(Plan plan, Phrases phrases) {
        record Row(String part, String pieces, LifeFigures life) {}
        List<Row> rows = new ArrayList<>();
        for (int part = 0; part < plan.fleet().parts().size(); part++) {
            String id = plan.fleet().parts().get(part).id();
            rows.add(new Row(
                    id,
                    "new",
                    LifeFigures.of(plan.reliability().parts().get(part).ofNew())));
            rows.add(new Row(
                    id,
                    "repaired",
                    LifeFigures.of(plan.reliability().parts().get(part).ofRepaired())));
        }
        rows.removeIf(row -> row.life.failures() + row.life.suspensions() == 0);
        return phrases.withUnitsOfParts(Table.of("Lives", rows)
                .part("Part", Row::part)
                .text("Pieces", Row::pieces)
                .count("Failures", row -> row.life.failures())
                .count("Suspensions", row -> row.life.suspensions())
                .with(withLimits("Weibull shape", row -> row.life.shape()))
                .with(withLimits(phrases.inUse("Scale"), row -> row.life.scale()))
                .with(withLimits(phrases.inUse("B10 life"), row -> row.life.b10()))
                .number("Bias-corrected shape", row -> row.life.shapeCorrected())
                .number(phrases.inUse("Mean life"), row -> row.life.mean())
                .build());
    }

    static Table indices(Plan plan) {
        record Row(String part, String reason, ConsumptionIndex.Index index) {
            Bounded perPiece() {
                return new Bounded(index.perPiece(), index.perPieceLow(), index.perPieceHigh());
            }

            Bounded perMachine() {
                return new Bounded(index.perMachine(), index.perMachineLow(), index.perMachineHigh());
            }
        }
        List<Row> rows = new ArrayList<>();
        for (int part = 0; part < plan.fleet().parts().size(); part++) {
            ConsumptionIndex index = plan.reliability().parts().get(part).index();
            if (index != null) {
                String id = plan.fleet().parts().get(part).id();
                rows.add(new Row(id, "failure", index.failure()));
                if (index.preventive().pieces() > 0) {
                    rows.add(new Row(id, "preventive", index.preventive()));
                }
            }
        }
        return Table.of("Consumption indices", rows)
                .part("Part", Row::part)
                .text("Reason", Row::reason)
                .count("Pieces replaced", row -> row.index.pieces())
                .with(withLimits("Per piece installed", Row::perPiece))
                .with(withLimits("Per machine", Row::perMachine))
                .build();
    }

    private static <T> UnaryOperator<Columns<T>> withLimits(String head, Function<T, Bounded> figure) {
        return Bounded.columns(Table.Kind.NUMBER, head, head + ", low", head + ", high", figure);
    }
}
