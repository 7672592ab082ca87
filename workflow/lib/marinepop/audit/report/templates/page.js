const all = (selector, within = document) => [...within.querySelectorAll(selector)];

// The list of claims, filtered by its menus or by a click on a count.
const filter = document.getElementById("filter");

function applyFilter(choice) {
  const menus = all("select", filter);
  const rows = all("#claims tbody tr");
  if (choice) for (const menu of menus) menu.value = choice[menu.name] ?? "";
  for (const row of rows) {
    row.hidden = menus.some((menu) => menu.value && menu.value !== row.dataset[menu.name]);
  }
  filter.elements.shown.value = `${rows.filter((row) => !row.hidden).length} of ${rows.length} claims`;
}

if (filter) {
  filter.hidden = false;
  filter.addEventListener("change", () => applyFilter());
  applyFilter();
}

// A link within the page unfolds what it leads to.
document.addEventListener("click", (event) => {
  const link = event.target.closest("a[href^='#']");
  const target = link && document.getElementById(link.getAttribute("href").slice(1));
  if (!target) return;
  if (target.closest("#claims")) applyFilter(link.dataset);
  const fold = target.id === "claims" ? target.querySelector("details") : target.closest("details");
  if (fold) fold.open = true;
});

// The navigation marks the part that is in view.
const stops = all("nav a").map((link) => [link, document.getElementById(link.hash.slice(1))]);

function markPlace() {
  const shown = stops.filter(([link]) => link.offsetParent);
  const passed = shown.filter(([, part]) => part.getBoundingClientRect().top < 150);
  const [current] = passed.at(-1) ?? shown[0] ?? [];
  if (!current || current.hasAttribute("aria-current")) return;
  for (const [link] of stops) link.removeAttribute("aria-current");
  current.setAttribute("aria-current", "location");
  const nav = current.closest("nav");
  nav.scrollTo(current.offsetLeft - nav.clientWidth / 4, current.offsetTop - nav.clientHeight / 2);
}

addEventListener("scroll", markPlace, { passive: true });
markPlace();

// Tables sort by any column. Empty cells come last either way.
const collator = new Intl.Collator(undefined, { numeric: true });

function sortBy(heading) {
  const table = heading.closest("table");
  const direction = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  const compare = heading.classList.contains("figure")
    ? (a, b) => a.dataset.number - b.dataset.number || 0
    : (a, b) => collator.compare(a.textContent, b.textContent);
  const cells = [...table.tBodies[0].rows].map((row) => row.cells[heading.cellIndex]);
  cells.sort((a, b) => !a.textContent - !b.textContent || direction * compare(a, b));
  table.tBodies[0].append(...cells.map((cell) => cell.parentElement));
  for (const other of all("th", table)) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
  table.parentElement.scrollTop = 0;
}

for (const heading of all(".sortable th")) {
  const button = document.createElement("button");
  button.append(...heading.childNodes);
  heading.append(button);
  heading.addEventListener("click", () => sortBy(heading));
}

for (const finder of all(".finder")) {
  finder.hidden = false;
  finder.addEventListener("input", ({ target }) => {
    const sought = target.value.trim().toLowerCase();
    for (const row of all("tbody tr", finder.parentElement)) {
      row.hidden = ![...row.cells].some((cell) => cell.textContent.toLowerCase().includes(sought));
    }
  });
}
