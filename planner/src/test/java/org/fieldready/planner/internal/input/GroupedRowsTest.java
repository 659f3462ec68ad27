package org.fieldready.planner.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fieldready.planner.internal.input.schema.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up logs that say once what holds for several rows. */
class GroupedRowsTest extends InputFiles {
    private List<String> log(String text) {
        return rows(write("log.csv", text), Tables.REPAIRS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "machine,date,part / T1,2024-01-13,belt / ,2024-02-13,hose / ,2024-03-13,belt / T2,2024-01-20,belt / ,2024-04-13,hose / Total,,",
                "machine,date,part / T1,2024-01-13,belt / dto.,2024-02-13,hose / -//-,2024-03-13,belt / T2,2024-01-20,то же / \"\"\"\",2024-04-13,hose",
                "date,part / T1, / 2024-01-13,belt / 2024-02-13,hose / 2024-03-13,belt / Vehicle: T2, / 2024-01-20,belt / 2024-04-13,hose",
                "machine,date,part / Year 2024,, / T1,2024-01-13,belt / February,, / dto.,2024-02-13,hose / T1,2024-03-13,belt / T2,2024-01-20,belt / Апрель 2024 г.,, / T2,2024-04-13,hose",
                "T1, / date,part / 2024-01-13,belt / 2024-02-13,hose / 2024-03-13,belt / T2, / date,part / 2024-01-20,belt / 2024-04-13,hose"
            })
    void eachRowGetsItsMachine(String text) {
        assertThat(log(text))
                .containsExactly(
                        "T1|belt|2024-01-13",
                        "T1|hose|2024-02-13",
                        "T1|belt|2024-03-13",
                        "T2|belt|2024-01-20",
                        "T2|hose|2024-04-13");
        assertThat(assumptions() + warnings()).contains("as_above=no");
    }

    @Test
    void aJobsFurtherLinesShareItsStatusButNotItsHours() {
        assertThat(log("date,machine,part,downtime,status / 2024-01-13,T1,belt,4,done / ,,hose,, / ,,seal,,"
                        + " / 2024-02-13,T1,belt,2,cancelled / ,,hose,,"))
                .containsExactly("T1|belt|2024-01-13|4", "T1|hose|2024-01-13", "T1|seal|2024-01-13");
    }

    @Test
    void blanksAmongRepeatedNamesAreBadRowsUnlessTheUserSaysOtherwise() {
        String text = "machine,date,part / T1,2024-01-13,belt / ,2024-02-13,hose / T1,2024-03-13,belt"
                + " / ,2024-04-13,hose / ,2024-05-13,hose";
        assertThat(refusalOfRepairs(text)).contains("row 3, machine: the cell is empty");
        set("as_above", "yes");
        assertThat(log(text)).hasSize(5).allMatch(row -> row.startsWith("T1|"));
    }

    @Test
    void aDiarysBlankMachinesAreBadRows() {
        assertThat(refusalOfRepairs("machine,date,part / T1,2024-01-13,belt / ,2024-02-13,rags / T2,2024-03-13,belt"
                        + " / ,2024-04-13,rags / ,2024-05-13,rags"))
                .contains("row 3, machine: the cell is empty");
    }

    @Test
    void aDittoMarkFarDownIsNoMachine() {
        assertThat(log("machine,date,part" + " / T1,2024-01-13,belt".repeat(60) + " / dto.,2024-02-13,hose"))
                .endsWith("T1|hose|2024-02-13");
    }

    @Test
    void aBinCardIsNamedAfterItsPart() {
        assertThat(rows(
                        write("Fan belt.csv", "Date,In,Out,Balance / 2024-01-13,5,,5 / 2024-02-13,,2,3"),
                        Tables.CONSUMPTION))
                .containsExactly("Fan belt|2024-02-13|2");
    }

    @Test
    void aBlankDateBesideAMeterIsUnknown() {
        assertThat(log("date,machine,part,meter / 2024-01-13,T1,belt,10 / ,T1,hose,20 / ,T1,belt,30 / ,T1,hose,40"))
                .contains("T1|hose|20");
    }
}
