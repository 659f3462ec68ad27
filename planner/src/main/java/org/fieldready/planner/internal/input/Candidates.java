package org.fieldready.planner.internal.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fieldready.sheets.internal.problem.ProblemException;
import org.fieldready.sheets.internal.source.FileFolder;
import org.fieldready.sheets.internal.source.Limits;
import org.fieldready.sheets.internal.source.Sheet;
import org.fieldready.sheets.internal.source.SourceFile;
import org.fieldready.sheets.internal.table.Conventions;
import org.fieldready.sheets.internal.table.TableSchema;

/** The files and sheets of an input that may hold a table. A text file is opened late, once its encoding may be known. */
final class Candidates implements AutoCloseable {
    /**
     * A text file, or one sheet of a workbook.
     *
     * @param name the sheet's, or else the file's without its extension
     * @param fileName the file's without its extension
     * @param rank where two have a table's name, the lower one is read
     */
    record Candidate(String name, String fileName, String place, int rank, Supplier<Sheet> sheet) {
        Optional<TableSchema> named() {
            return TableNames.exactly(name);
        }

        Candidate as(Sheet rewritten) {
            return new Candidate(name, fileName, place, rank, () -> rewritten);
        }
    }

    /** That of a sheet in an xls or ods workbook that is not named after a table. */
    static final int LAST_RANK = 3;

    private static final Set<String> TEXT = Set.of("csv", "tsv", "tab", "txt");
    private static final Set<String> UNREADABLE = Set.of("xlsb", "numbers");

    /** These often lie beside the CSV or xlsx copy that was saved from them, and then the copy is read. */
    private static final Set<String> ORIGINALS = Set.of("xls", "ods");

    private static final Set<String> OUR_OUTPUTS = Set.of("plan.xlsx", "orders.csv");

    private final List<Candidate> all = new ArrayList<>();
    private final List<SourceFile> opened = new ArrayList<>();
    private final List<Path> unpacked = new ArrayList<>();
    private final Supplier<Conventions> conventions;

    Candidates(Supplier<Conventions> conventions) {
        this.conventions = conventions;
    }

    List<Candidate> all() {
        return all;
    }

    void addAll(Path input) {
        if (Files.isRegularFile(input) && FileFolder.isZip(input.toString())) {
            addAll(unpack(input));
            return;
        }
        if (!Files.isDirectory(input)) {
            addSheets(input);
            return;
        }
        try (Stream<Path> files = Files.list(input)) {
            files.sorted().filter(file -> !Files.isDirectory(file)).forEach(this::addFromFolder);
        } catch (IOException e) {
            throw SourceFile.unreadable(input, e);
        }
    }

    private Path unpack(Path zip) {
        try {
            Path folder = Files.createTempDirectory("fieldready-");
            unpacked.add(folder);
            new FileFolder(folder, Limits.UNZIPPED_BYTES)
                    .unpack(zip.getFileName().toString(), zip);
            return folder;
        } catch (IOException e) {
            throw SourceFile.unreadable(zip, e);
        }
    }

    private void addFromFolder(Path file) {
        String name = file.getFileName().toString();
        String stem = SourceFile.stem(file);
        String extension = SourceFile.extension(name);
        boolean named = TableNames.exactly(stem).isPresent();
        if (name.startsWith(".")
                || name.startsWith("~$")
                || OUR_OUTPUTS.contains(name.toLowerCase(Locale.ROOT))
                || (extension.equals("txt") && !named)) {
            return;
        }
        if (SourceFile.isWorkbook(name)) {
            try {
                addSheets(file);
            } catch (ProblemException refusal) {
                all.add(new Candidate(stem, stem, name, ORIGINALS.contains(extension) ? 2 : 0, () -> {
                    throw refusal;
                }));
            }
        } else if (TEXT.contains(extension) || UNREADABLE.contains(extension)) {
            all.add(new Candidate(stem, stem, name, TEXT.contains(extension) ? 0 : 2, openedOnce(file)));
        }
    }

    /** Opening goes through the whole file for its encoding. It is done again only if the settings then name one. */
    private Supplier<Sheet> openedOnce(Path file) {
        Map<String, Sheet> byEncoding = new HashMap<>();
        return () ->
                byEncoding.computeIfAbsent(conventions.get().value(Conventions.ENCODING), encoding -> firstSheet(file));
    }

    private Sheet firstSheet(Path file) {
        return open(file).stream()
                .findFirst()
                .orElseThrow(() -> new ProblemException(file.getFileName() + " has no sheets."));
    }

    private void addSheets(Path file) {
        String stem = SourceFile.stem(file);
        int rank = TableNames.exactly(stem).isPresent() ? 0 : 1;
        rank += ORIGINALS.contains(SourceFile.extension(file.toString())) ? 2 : 0;
        for (Sheet sheet : open(file)) {
            all.add(new Candidate(sheet.name(), stem, sheet.place(), rank, () -> sheet));
        }
    }

    private List<Sheet> open(Path file) {
        opened.add(SourceFile.open(file, conventions.get().encoding()));
        return opened.get(opened.size() - 1).sheets();
    }

    @Override
    public void close() {
        opened.forEach(SourceFile::close);
        unpacked.forEach(FileFolder::delete);
    }
}
