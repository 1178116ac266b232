# Writes each problem of problems.json as R does.
problems <- jsonlite::read_json("problems.json")

as_frame <- function(rows, titles) {
  columns <- lapply(seq_along(titles), function(at) sapply(rows, `[[`, at))
  setNames(as.data.frame(columns), titles)
}

for (number in seq_along(problems)) {
  p <- problems[[number]]
  path <- function(name) paste0(number - 1, "-r-", name)
  if (p$form == "matrix") {
    gap <- if (p$isWeighted) NA else 0
    cells <- t(sapply(p$cells, function(row) sapply(row, function(cell) if (is.null(cell)) gap else cell)))
    if (p$isGeneral) diag(cells) <- 0
    write.csv(cells, path("unnamed.csv"))
    write.csv(cells, path("no-row-names.csv"), row.names = FALSE)
    write.table(cells, path("unnamed.txt"))
    dimnames(cells) <- list(unlist(p$left), unlist(p$right))
    write.csv(cells, path("matrix.csv"))
    write.csv2(cells, path("matrix2.csv"))
    write.table(cells, path("matrix.tsv"), sep = "\t", quote = FALSE)
    write.csv(data.frame(cells), path("frame.csv"))
    data.table::fwrite(data.table::as.data.table(cells, keep.rownames = TRUE), path("fwrite.csv"))
    openxlsx::write.xlsx(as.data.frame(cells), path("matrix.xlsx"), rowNames = TRUE)
    if (p$isWeighted && !p$isGeneral) write.csv(as.data.frame(as.table(cells)), path("melted.csv"))
  } else {
    frame <- if (p$form == "long") {
      as_frame(p$edges, head(unlist(p$titles), if (p$isWeighted) 3 else 2))
    } else {
      as_frame(p$choices, c("student", paste0("choice", seq_len(length(p$choices[[1]]) - 1))))
    }
    write.csv(frame, path("long.csv"))
    write.csv2(frame, path("long2.csv"), row.names = FALSE)
    write.table(frame, path("long.txt"))
    readr::write_tsv(frame, path("long.tsv"))
    openxlsx::write.xlsx(frame, path("long.xlsx"))
  }
}
