(function filterFindings() {
  const MOST_ROWS = 50;
  const collator = new Intl.Collator(document.documentElement.lang, { numeric: true });
  const bySubject = (a, b) => collator.compare(a.subject, b.subject);
  const orders = {
    clause: (a, b) => a.order - b.order,
    verdict: (a, b) => a.matches[0].rank - b.matches[0].rank || a.order - b.order,
    subject: (a, b) => bySubject(a.matches[0], b.matches[0]) || a.order - b.order,
  };

  function row(finding, table) {
    const line = element("tr");
    line.appendChild(element("td")).append(badge(finding));
    line.append(element("td", finding.subject, "long"));
    const numbers = [finding.value, finding.limit, finding.margin];
    if ("flips" in table.dataset) numbers.push(finding.flip);
    if ("refunds" in table.dataset) numbers.push(finding.refund);
    line.append(...numbers.map((text) => element("td", text, "number")));
    line.append(element("td", finding.reason.replaceAll("`", ""), "long"));
    return line;
  }

  function matching(rule, verdict, ruleset, text) {
    if (ruleset && rule.node.dataset.ruleset !== ruleset) return [];
    const title = rule.name + " " + rule.node.querySelector("b").textContent;
    const inTitle = title.toLowerCase().includes(text);
    return rule.findings.filter((finding) =>
      (!verdict || finding.verdict === verdict) &&
      (inTitle || (finding.subject + " " + finding.reason).toLowerCase().includes(text)));
  }

  function apply() {
    const [verdict, ruleset, sort] = ["by-verdict", "by-ruleset", "sort"].map((id) => byId(id).value);
    const text = byId("by-text").value.trim().toLowerCase();
    for (const rule of rules) {
      rule.matches = matching(rule, verdict, ruleset, text);
      if (sort === "subject") rule.matches.sort(bySubject);
      rule.node.hidden = !rule.matches.length;
      if (verdict || text) rule.node.open = true;
      const table = rule.node.querySelector("table");
      const shown = rule.matches.slice(0, MOST_ROWS);
      table.tBodies[0].replaceChildren(...shown.map((finding) => row(finding, table)));
      const rest = `${data.words.shown}: ${shown.length} / ${rule.matches.length}`;
      rule.node.querySelector(".rest").replaceChildren(element("p", rest, "note"));
    }
    const visible = rules.filter((rule) => rule.matches.length).sort(orders[sort]);
    byId("rules").append(...visible.map((rule) => rule.node));
    const count = visible.reduce((sum, rule) => sum + rule.matches.length, 0);
    byId("shown").textContent = `${data.words.shown}: ${count}`;
  }

  byId("filters").hidden = false;
  byId("filters").addEventListener("input", apply);
  byId("filters").addEventListener("submit", (event) => event.preventDefault());
})();
