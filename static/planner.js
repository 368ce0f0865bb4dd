// Updates the planner as numbers are typed. The server does the arithmetic, and the form works without this.

const PAUSE = 250;
const planner = document.getElementById("planner");
const form = planner.querySelector("form");
let timer;
let latest = 0;

async function refresh(reset = false) {
  const turn = ++latest;
  const address = new URL(form.action);
  address.search = reset ? "" : new URLSearchParams(new FormData(form));
  const html = await fetch(address).then((response) => response.text(), () => "");
  const fresh = new DOMParser().parseFromString(html, "text/html");
  if (turn !== latest) {
    return;
  }
  if (!fresh.getElementById("planner")) {
    const problem = "The intervals could not be updated. Check your connection, and reload the page.";
    document.getElementById("planner-outlook").replaceChildren(Object.assign(document.createElement("p"), { className: "error", textContent: problem }));
    planner.querySelector("[role=status]").textContent = problem;
    return;
  }
  for (const part of planner.querySelectorAll("[data-live]")) {
    part.replaceWith(fresh.getElementById(part.id));
  }
  for (const input of form.querySelectorAll("input")) {
    const twin = fresh.getElementById(input.id);
    const invalid = twin.hasAttribute("aria-invalid");
    if (reset) {
      input.value = twin.value;
    }
    input.setAttribute("aria-invalid", invalid);
    input.parentElement.classList.toggle("invalid", invalid);
  }
  planner.querySelector("[role=status]").textContent = (form.querySelector(".error") ?? planner.querySelector("#planner-outlook .BODY")).textContent;
}

function soon() {
  clearTimeout(timer);
  timer = setTimeout(refresh, PAUSE);
}

form.addEventListener("input", soon);
// Leaving the page would lose what is typed in its other forms.
form.addEventListener("submit", (event) => {
  event.preventDefault();
  refresh();
});

form.addEventListener("click", (event) => {
  if (event.target.matches("#planner-reset a")) {
    event.preventDefault();
    form.querySelector("input").focus();
    refresh(true);
  }
});

// On the Replicates page, the planner follows the number before it is saved.
document.getElementById("replicates")?.addEventListener("input", (event) => {
  form.elements.tryReplicates.value = event.target.value;
  soon();
});
