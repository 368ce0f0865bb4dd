// Shows how far a report has come, beside the link or form that asked for it. A short one is done before the first look.

for (const source of document.querySelectorAll("[data-progress]")) {
  const status = Object.assign(document.createElement("p"), { className: "working" });
  status.setAttribute("role", "status");
  (source.closest(".actions, p") ?? source).after(status);
  const bar = Object.assign(document.createElement("progress"), { max: 100 });
  bar.setAttribute("aria-label", "Writing the report");

  let watching = false;
  source.addEventListener(source.matches("form") ? "submit" : "click", async (event) => {
    if (watching) {
      // A second click would start the same report again.
      if (bar.isConnected) event.preventDefault();
      return;
    }
    watching = true;
    for (let misses = 0; misses < 3; ) {
      await new Promise((resolve) => setTimeout(resolve, 700));
      const reply = await fetch(source.dataset.progress, { redirect: "error" }).catch(() => null);
      if (reply?.status === 200) {
        misses = 0;
        bar.value = Number(await reply.text());
        if (!bar.isConnected) status.append(bar, "Writing the report. A large one can take a minute.");
      } else {
        misses++;
        status.replaceChildren();
      }
    }
    watching = false;
  });
}
