// The design in hand, whole. The form writes into it, and never rebuilds it, so nothing is lost.
const KEY = "clausecalc.draft";

export const draft = { name: "design.yaml", data: null, original: "", files: {}, structure: "", warning: "", unsaved: false };
export const changes = new EventTarget();

export function restore() {
  try {
    Object.assign(draft, JSON.parse(sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY)));
  } catch {
    // The browser keeps nothing, or something else. The page starts empty.
  }
}

// Returns whether it could be kept. Each tab has its own, and a new tab starts from the latest.
export function keep() {
  try {
    for (const store of [sessionStorage, localStorage]) store.setItem(KEY, JSON.stringify(draft));
    return true;
  } catch {
    return false;
  }
}

export const read = (path) => path.reduce((node, key) => (node && typeof node === "object" ? node[key] : undefined), draft.data);

export function write(path, value, reshapes = false) {
  const parents = [draft.data];
  for (const key of path.slice(0, -1)) {
    const parent = parents.at(-1);
    if (!parent[key] || typeof parent[key] !== "object") parent[key] = {};
    parents.push(parent[key]);
  }
  parents.at(-1)[path.at(-1)] = value;
  // A blank leaves no entry, nor an empty block around it.
  for (let depth = path.length - 1; value === "" && depth >= 0 && !Array.isArray(parents[depth]); depth--) {
    if (depth < path.length - 1 && Object.keys(parents[depth + 1]).length) break;
    delete parents[depth][path[depth]];
  }
  draft.unsaved = true;
  changes.dispatchEvent(new CustomEvent("change", { detail: reshapes }));
}

// Where edits go: into that one of the design's own structures, or else to the top.
export function scope(name = draft.structure) {
  const index = Array.isArray(draft.data.structures) ? draft.data.structures.findIndex((s) => s.name === name) : -1;
  return index < 0 ? [] : ["structures", index];
}

// Exceptions, attestations and claims go by an item's number, so they must follow it when an earlier one is removed.
export function renumber(list, ids, removed) {
  const own = read(scope()) ?? {};
  const heirs = scope().length ? [] : [draft.data.structures ?? []].flat().filter((each) => !each.inputs?.[list]);
  for (const holder of [own, ...heirs]) {
    for (const block of ["accept", "attest", "claimed"].filter((key) => holder[key])) {
      const entries = Object.entries(holder[block]).flatMap(([key, value]) => {
        const [, id, number, rest] = /^(\w+)\[(\d+)\](.*)/.exec(key) ?? [];
        if (!(id === list || ids.includes(id)) || +number < removed) return [[key, value]];
        return +number === removed ? [] : [[`${id}[${number - 1}]${rest}`, value]];
      });
      holder[block] = Object.fromEntries(entries);
    }
  }
}

export async function ask(view, extra = {}) {
  try {
    const response = await fetch(view, { method: "POST", body: JSON.stringify({ ...draft, data: draft.data ?? {}, ...extra }) });
    return await response.json();
  } catch {
    return { problems: [{ path: [], text: "clausecalc gave no answer. Is 'clausecalc serve' still running? Your work is kept here." }] };
  }
}
