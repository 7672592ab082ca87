const form = document.getElementById("filter");
const rows = [...document.querySelectorAll("#claims tbody tr")];

function applyFilter() {
  const { paper, status, shown } = form.elements;
  for (const row of rows) {
    row.hidden = ![paper, status].every((menu) => ["", row.dataset[menu.name]].includes(menu.value));
  }
  shown.value = `${rows.filter((row) => !row.hidden).length} of ${rows.length} claims`;
}

form.hidden = false;
form.addEventListener("change", applyFilter);
for (const count of document.querySelectorAll(".counts a")) {
  count.addEventListener("click", () => {
    form.elements.paper.value = count.dataset.paper;
    form.elements.status.value = count.dataset.status;
    applyFilter();
  });
}
applyFilter();
