// Draws the charts whose figures the page carries in a data attribute. Each has its table beside it.

const INK = "#1b262c";
const ACCENT = "#2f6f8b";
const FILLS = { FLAGGED: "#b3261e", NEAR: "#c78500" };
const SIGNS = { FLAGGED: "*", NEAR: "†" };
const NARROWEST_BAR = 2.5;
const LABEL_CHARACTER = 7;

Chart.defaults.font.family = getComputedStyle(document.body).fontFamily;
Chart.defaults.color = "#47545b";
Chart.defaults.animation = false;
Chart.defaults.maintainAspectRatio = false;

const axis = (text) => ({ title: { display: true, text, font: { weight: 600 } } });

// One row of bars with an empty place between groups, so that every bar can have its own label.
function bars(figure, chart) {
  const places = chart.groups.flatMap((group, index) => [...(index ? [null] : []), ...group.bars]);
  const labelWidth = 2 + LABEL_CHARACTER * Math.max(...places.map((bar) => bar?.label.length ?? 0));
  const drawn = places.filter((bar) => bar?.value != null);
  const reach = 1.12 * (Math.max(0, ...drawn.flatMap((bar) => [Math.abs(bar.value), bar.limit ?? 0])) || 1);
  figure.querySelector(".plot").style.minWidth = `${places.length * NARROWEST_BAR + 60}px`;
  return {
    type: "bar",
    data: {
      labels: places.map((bar) => bar?.label ?? ""),
      datasets: [{
        data: places.map((bar) => bar?.value ?? null),
        backgroundColor: places.map((bar) => FILLS[bar?.mark] ?? ACCENT),
        categoryPercentage: 1,
        barPercentage: 0.82,
      }],
    },
    options: {
      layout: { padding: { bottom: 40 } },
      interaction: { mode: "index", intersect: false },
      scales: {
        x: { grid: { display: false }, ticks: { autoSkip: false, maxRotation: 0, font: { size: 10 }, padding: 0,
          callback(index) {
            return (this.chart.width - 60) / places.length < labelWidth && !SIGNS[places[index]?.mark] ? "" : this.getLabelForValue(index);
          } } },
        y: { ...axis(chart.valueAxis), min: chart.twoSided ? -reach : 0, max: reach, ticks: { includeBounds: false },
          grid: { color: (line) => (line.tick.value === 0 ? INK : "#e6ebee") } },
      },
      plugins: {
        legend: { display: false },
        tooltip: {
          displayColors: false,
          filter: (item) => item.raw != null,
          callbacks: {
            title: ([item]) => item && `Laboratory ${places[item.dataIndex].origin.laboratory}, material ${places[item.dataIndex].origin.material}`,
            label: (item) => `${chart.valueAxis} = ${item.raw.toLocaleString("en-US", { maximumSignificantDigits: 3 })}`,
          },
        },
      },
      onHover: (event, [hit]) => (event.native.target.style.cursor = hit && places[hit.index] ? "pointer" : ""),
      onClick: (event, [hit]) => {
        const origin = hit && places[hit.index]?.origin;
        if (origin) {
          location.href = `${figure.dataset.cells}/${origin.laboratory}/${origin.material}`;
        }
      },
    },
    plugins: [{ id: "marks", afterDatasetsDraw: (plot) => annotate(plot, chart, places) }],
  };
}

function annotate({ ctx, chartArea, scales: { x, y } }, chart, places) {
  const half = chartArea.width / places.length / 2;
  ctx.save();
  ctx.strokeStyle = FILLS.FLAGGED;
  ctx.setLineDash([5, 4]);
  for (const side of chart.twoSided ? [1, -1] : [1]) {
    // The critical value differs between cells when data are missing, so the line may step.
    ctx.beginPath();
    places.forEach((bar, index) => {
      if (bar?.limit != null) {
        ctx.lineTo(x.getPixelForValue(index) - half, y.getPixelForValue(side * bar.limit));
        ctx.lineTo(x.getPixelForValue(index) + half, y.getPixelForValue(side * bar.limit));
      }
    });
    ctx.stroke();
  }
  ctx.fillStyle = INK;
  ctx.textAlign = "center";
  ctx.textBaseline = "middle";
  ctx.font = `600 13px ${Chart.defaults.font.family}`;
  places.forEach((bar, index) => {
    if (SIGNS[bar?.mark]) {
      ctx.fillText(SIGNS[bar.mark], x.getPixelForValue(index), y.getPixelForValue(bar.value) + (bar.value < 0 ? 9 : -7));
    }
  });
  for (const group of chart.groups) {
    const middle = (x.getPixelForValue(places.indexOf(group.bars[0])) + x.getPixelForValue(places.indexOf(group.bars.at(-1)))) / 2;
    ctx.fillText(group.label, middle, x.bottom + 11);
  }
  ctx.fillStyle = Chart.defaults.color;
  ctx.font = `600 12px ${Chart.defaults.font.family}`;
  ctx.fillText(chart.groupAxis, (chartArea.left + chartArea.right) / 2, x.bottom + 31);
  ctx.restore();
}

function scatter(figure, chart) {
  // The lists differ in length, so that many series still differ in more than color.
  const colors = [ACCENT, "#9a5b00", "#3d7a4c", "#7a3d78", "#47545b"];
  const markers = ["circle", "rectRot", "triangle", "rect", "crossRot", "cross", "star"];
  const dashes = [[], [6, 4], [2, 3]];
  // A Youden plot is read against its diagonal.
  const youden = chart.series.some((series) => series.name.startsWith("Diagonal"));
  figure.querySelector(".plot").classList.toggle("square", youden);
  return {
    type: "scatter",
    data: {
      datasets: chart.series.map((series, index) => {
        // A fitted curve is named after its points, and takes their color.
        const fitted = chart.series.findIndex((points) => points.markers && !series.markers && series.name.startsWith(`${points.name}, `));
        const color = colors[(fitted < 0 ? index : fitted) % colors.length];
        // Plain lines are counted apart from the series with markers, so that the first of them is solid.
        const rank = chart.series.slice(0, index).filter((earlier) => earlier.markers === series.markers).length;
        return { label: series.name, data: series.points, showLine: series.joined, borderColor: color, backgroundColor: color,
          borderWidth: 1.5, borderDash: dashes[rank % dashes.length],
          pointStyle: series.markers ? markers[index % markers.length] : "line", pointRadius: series.markers ? 4.5 : 0 };
      }),
    },
    options: {
      scales: { x: { ...axis(chart.xAxis), ...extent(chart, "x", "errorX") },
        y: { ...axis(chart.yAxis), ...extent(chart, "y", "errorY"), beginAtZero: !chart.logarithmic && /deviation|variation/i.test(chart.yAxis) } },
      plugins: {
        legend: { labels: { usePointStyle: true, boxHeight: 8 }, align: "end" },
        tooltip: { callbacks: { label: ({ raw, dataset }) => `${raw.label}, ${dataset.label}: ${raw.y.toLocaleString("en-US", { maximumSignificantDigits: 4 })}` } },
      },
    },
    plugins: [{ id: "errors", beforeDatasetsDraw: (plot) => errorBars(plot, chart), afterDatasetsDraw: (plot) => youden && pointLabels(plot, chart) }],
  };
}

// Leaves room for the error bars.
function extent(chart, coordinate, error) {
  if (chart.logarithmic) {
    const round = (value) => /^[125]e/.test(value.toExponential(5).replace(".00000", ""));
    return { type: "logarithmic", afterBuildTicks: (scale) => (scale.ticks = scale.ticks.filter((tick) => round(tick.value))),
      ticks: { callback: (value) => Number(value.toPrecision(1)).toString() } };
  }
  const ends = chart.series.flatMap((series) => series.points).flatMap((point) => [point[coordinate] - point[error], point[coordinate] + point[error]]);
  return { suggestedMin: Math.min(...ends), suggestedMax: Math.max(...ends) };
}

// In a crowd, a label that would cover an earlier one is left to the tooltip.
function pointLabels({ ctx, scales: { x, y } }, chart) {
  const taken = [];
  ctx.save();
  ctx.fillStyle = INK;
  ctx.font = `11px ${Chart.defaults.font.family}`;
  for (const point of chart.series[0].points) {
    const [left, bottom] = [x.getPixelForValue(point.x) + 7, y.getPixelForValue(point.y) - 4];
    if (point.label && taken.every((other) => Math.abs(other[0] - left) > 16 || Math.abs(other[1] - bottom) > 11)) {
      taken.push([left, bottom]);
      ctx.fillText(point.label, left, bottom);
    }
  }
  ctx.restore();
}

function errorBars({ ctx, scales: { x, y } }, chart) {
  ctx.save();
  ctx.strokeStyle = Chart.defaults.color;
  ctx.beginPath();
  for (const point of chart.series.flatMap((series) => series.points)) {
    for (const [across, up] of [[point.errorX, 0], [0, point.errorY]]) {
      ctx.moveTo(x.getPixelForValue(point.x - across), y.getPixelForValue(point.y - up));
      ctx.lineTo(x.getPixelForValue(point.x + across), y.getPixelForValue(point.y + up));
    }
  }
  ctx.stroke();
  ctx.restore();
}

for (const figure of document.querySelectorAll("[data-chart]")) {
  figure.hidden = false;
  const configure = figure.dataset.kind === "BarChart" ? bars : scatter;
  new Chart(figure.querySelector("canvas"), configure(figure, JSON.parse(figure.dataset.chart)));
}
