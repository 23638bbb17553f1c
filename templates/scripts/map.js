(function exploreMap() {
  const map = byId("map");
  if (!map) return;
  const SMALLEST_SHARE = 0.002;
  const CLICK_PIXELS = 12;
  const whole = map.getAttribute("viewBox").split(" ").map(Number);
  const markers = [...map.querySelectorAll(".marker")].map((path) => [path, path.getAttribute("d")]);
  const highlight = map.appendChild(document.createElementNS(map.namespaceURI, "path"));
  const paint = { class: "picked", fill: "none", stroke: "#ff9800", "stroke-opacity": 0.6, "stroke-width": 22, "stroke-linecap": "round" };
  for (const [name, value] of Object.entries(paint)) highlight.setAttribute(name, value);
  let view = [...whole];

  function look(x, y, share) {
    const resized = share !== view[2] / whole[2];
    view = [x - whole[2] * share / 2, y - whole[3] * share / 2, whole[2] * share, whole[3] * share];
    map.setAttribute("viewBox", view.join(" "));
    if (!resized) return;
    // Markers shrink more slowly than the view, so a city's dots grow into shapes.
    const scale = share ** (data.nodes.length > 300 ? 0.7 : 1);
    for (const [path, shapes] of markers) {
      const scaled = (outline) => outline.replace(/[\d.]+/g, (n) => (n * scale).toFixed(3));
      path.setAttribute("d", shapes.replace(/m[^z]*z/g, scaled));
    }
    map.querySelector(".labels").setAttribute("font-size", 17 * share);
  }

  const centre = () => [view[0] + view[2] / 2, view[1] + view[3] / 2];

  function zoom(factor, [x, y] = centre()) {
    const now = view[2] / whole[2];
    if (!factor || now * factor >= 1) return look(whole[2] / 2, whole[3] / 2, 1);
    const share = Math.max(SMALLEST_SHARE, now * factor);
    const [cx, cy] = centre();
    look(x + (cx - x) * share / now, y + (cy - y) * share / now, share);
  }

  const pan = (dx, dy) => look(centre()[0] + dx, centre()[1] + dy, view[2] / whole[2]);

  function pointOf(event) {
    const point = new DOMPoint(event.clientX, event.clientY).matrixTransform(map.getScreenCTM().inverse());
    return [point.x, point.y];
  }

  // Nodes come first among the elements, then links. A node is a segment of no length.
  function endsOf(index) {
    const link = data.links[index - data.nodes.length];
    const ends = link ? [link[1], link[2]] : [index, index];
    return ends.flatMap((node) => data.nodes[node].slice(1, 3));
  }

  function distance(index, [x, y]) {
    const [x1, y1, x2, y2] = endsOf(index);
    const [dx, dy] = [x2 - x1, y2 - y1];
    const along = Math.min(1, Math.max(0, ((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy || 1)));
    return Math.hypot(x1 + along * dx - x, y1 + along * dy - y);
  }

  function nearest(point, first, stop, reach) {
    let best = -1;
    for (let index = first; index < stop; index++) {
      const away = distance(index, point);
      if (away < reach) [best, reach] = [index, away];
    }
    return best;
  }

  function describe(index) {
    const isNode = index < data.nodes.length;
    const [name, , , figures] = isNode ? data.nodes[index] : data.links[index - data.nodes.length];
    const table = element("table", undefined, "facts");
    figures.forEach((text, column) => {
      const heading = data.headings[isNode ? "consumer" : "pipe"][column];
      if (text >= 0) table.insertRow().append(element("th", heading), element("td", data.texts[text]));
    });
    const lines = rules.flatMap((rule) => rule.findings.filter((f) => f.at === index).map((finding) => {
      const line = element("p");
      line.append(badge(finding), ` ${rule.name}; ${finding.subject}. ${finding.reason.replaceAll("`", "")}`);
      return line;
    }));
    if (!lines.length) lines.push(element("p", data.words.no_findings));
    byId("picked").replaceChildren(element("h3", `${data.words[isNode ? "node" : "link"]} ${name}`), table, ...lines);
    const [x1, y1, x2, y2] = endsOf(index);
    highlight.setAttribute("d", `M${x1} ${y1}L${x2} ${y2}`);
  }

  function pick(point, reach) {
    const count = data.nodes.length;
    const node = nearest(point, 0, count, reach);
    const index = node >= 0 ? node : nearest(point, count, count + data.links.length, reach);
    if (index >= 0) describe(index);
  }

  let press = null;
  map.addEventListener("pointerdown", (event) => {
    press = { point: pointOf(event), x: event.clientX, y: event.clientY, dragged: false };
    map.setPointerCapture(event.pointerId);
  });
  map.addEventListener("pointermove", (event) => {
    if (!press) return;
    press.dragged ||= Math.hypot(event.clientX - press.x, event.clientY - press.y) > 4;
    const [x, y] = pointOf(event);
    if (press.dragged) pan(press.point[0] - x, press.point[1] - y);
  });
  map.addEventListener("pointerup", (event) => {
    if (press && !press.dragged) pick(pointOf(event), CLICK_PIXELS / map.getScreenCTM().a);
    press = null;
  });
  map.addEventListener("pointercancel", () => { press = null; });
  map.addEventListener("wheel", (event) => {
    event.preventDefault();
    zoom(event.deltaY < 0 ? 0.8 : 1.25, pointOf(event));
  }, { passive: false });
  map.addEventListener("keydown", (event) => {
    const step = view[2] / 10;
    const action = {
      ArrowLeft: () => pan(-step, 0), ArrowRight: () => pan(step, 0),
      ArrowUp: () => pan(0, -step), ArrowDown: () => pan(0, step),
      "+": () => zoom(0.6), "=": () => zoom(0.6), "-": () => zoom(1 / 0.6), 0: () => zoom(0),
      Enter: () => pick(centre(), Infinity),
    }[event.key];
    if (!action || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    action();
  });

  const tools = byId("map-tools");
  tools.addEventListener("click", (event) => {
    if (event.target.dataset.zoom) zoom(Number(event.target.dataset.zoom));
  });
  let found = -1;
  tools.addEventListener("submit", (event) => {
    event.preventDefault();
    const wanted = byId("map-find").value.trim().toLowerCase();
    const named = [...data.nodes, ...data.links].flatMap(([name], index) => name.toLowerCase() === wanted ? [index] : []);
    if (!named.length) return byId("picked").replaceChildren(element("p", data.words.not_on_map));
    // A node and a pipe may share an ID, so asking again gives the next.
    found = named[(named.indexOf(found) + 1) % named.length];
    describe(found);
    look(...endsOf(found).slice(0, 2), Math.min(view[2] / whole[2], 6 / Math.sqrt(data.nodes.length)));
  });
  tools.hidden = false;
  map.tabIndex = 0;
  map.setAttribute("role", "application");
})();
