package org.surd.bench;

import java.util.List;

/** Which rows to run, all if none is named, and whether other programs run beside surd. */
record Selection(List<String> rows, boolean peers) {
    boolean has(String row) {
        return rows.isEmpty() || rows.contains(row);
    }
}
