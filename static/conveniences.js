// Every form works without this.

document.querySelector(".problems")?.focus();
document.querySelector(".menu [aria-current]")?.scrollIntoView({ block: "nearest", inline: "center" });

for (const button of document.querySelectorAll("[data-copy]")) {
  const field = document.getElementById(button.dataset.copy);
  field.addEventListener("focus", () => field.select());
  button.hidden = !navigator.clipboard;
  button.addEventListener("click", async () => {
    await navigator.clipboard.writeText(field.value);
    button.textContent = "Copied";
  });
}

const zone = document.querySelector('form[action="/new-study"] #timeZone');
const here = Intl.DateTimeFormat().resolvedOptions().timeZone;
if (zone && !location.search && [...zone.options].some((option) => option.value === here)) {
  zone.value = here;
}

// In the result grid, Enter moves down and a block of cells can be pasted.
const grid = document.querySelector("table.grid");
if (grid) {
  const rows = [...grid.tBodies[0].rows].map((row) => [...row.querySelectorAll("input")]);
  const place = (input) => {
    const row = rows.findIndex((inputs) => inputs.includes(input));
    return [row, rows[row].indexOf(input)];
  };
  grid.addEventListener("keydown", (event) => {
    if (event.key === "Enter") {
      event.preventDefault();
      const [row, column] = place(event.target);
      (rows[row + 1]?.[column] ?? grid.closest("form").querySelector(".button")).focus();
    }
  });
  grid.addEventListener("paste", (event) => {
    const block = event.clipboardData.getData("text").replace(/[\r\n]+$/, "").split(/\r\n?|\n/).map((line) => line.split("\t"));
    const [row, column] = place(event.target);
    if (block.flat().length < 2) {
      return;
    }
    event.preventDefault();
    if (!block.every((cells, down) => rows[row + down]?.[column + cells.length - 1])) {
      event.target.setCustomValidity("These cells do not fit from here. Copy only the results, and paste into the first field.");
      event.target.reportValidity();
      event.target.addEventListener("blur", () => event.target.setCustomValidity(""), { once: true });
      return;
    }
    block.forEach((cells, down) => cells.forEach((text, across) => (rows[row + down][column + across].value = text.trim())));
  });
}
