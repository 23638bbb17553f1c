const data = JSON.parse(document.getElementById("data").textContent);
const byId = (id) => document.getElementById(id);

// Text is only ever set as text, so no name in a project can become markup.
function element(tag, text, className) {
  const made = document.createElement(tag);
  if (text !== undefined) made.textContent = text;
  if (className) made.className = className;
  return made;
}

function badge(finding) {
  return element("span", data.verdicts[finding.rank][1], "badge " + finding.verdict);
}

const rules = [...document.querySelectorAll(".rule")].map((node, order) => ({
  node,
  order,
  name: node.dataset.name,
  findings: data.rules[order].map(([rank, ...fields]) => {
    const [subject, value, limit, margin, reason, flip, refund] = fields.map((n) => data.texts[n]);
    const verdict = data.verdicts[rank][0];
    return { rank, verdict, subject, value, limit, margin, reason, flip, refund, at: fields[7] };
  }),
}));
