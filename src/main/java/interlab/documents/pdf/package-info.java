/**
 * Documents and labels as PDF. Each block becomes strips, which flow down the pages in a single pass. All text goes
 * through {@code Glyphs}, because OpenPDF on its own skips a character that the font lacks. Lengths are in points,
 * measured from the top left corner of the page.
 */
@NullMarked
package interlab.documents.pdf;

import org.jspecify.annotations.NullMarked;
