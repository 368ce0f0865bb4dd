package interlab.documents;

/** One piece of a document. Pages, PDFs and plain text all show the same blocks, so they cannot disagree. */
public sealed interface Block permits Heading, Paragraph, Bullets, Facts, Table, BarChart, ScatterChart, PageBreak {}
