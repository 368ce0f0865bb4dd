package interlab.documents.pdf;

import interlab.documents.BarChart;

/** A bar with its place in a panel, counted in bar widths from the left. */
record PlacedBar(BarChart.Bar bar, double center) {}
