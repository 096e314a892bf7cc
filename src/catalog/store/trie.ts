/**
 * A persistent map from 32-bit unsigned keys, in the order of its keys: a trie with 32 ways and no single-child
 * branches. The empty one is `undefined`, and one with a single entry is a single small object.
 */
export type Trie<Value> = Leaf<Value> | Branch<Value> | undefined;

interface Leaf<Value> {
  readonly key: number;
  readonly children: undefined;
  readonly value: Value;
}

interface Branch<Value> {
  /** Any key that was below it: they all agree in the bits above the five that start at `shift`. */
  readonly key: number;
  readonly children: readonly (Leaf<Value> | Branch<Value>)[];
  readonly shift: number;
  /** Which of the 32 ways are taken. */
  readonly ways: number;
}

function wayOf(key: number, shift: number): number {
  return 1 << ((key >>> shift) & 31);
}

/** The place among the children of a way: how many lower ways are taken. */
function placeOf(ways: number, way: number): number {
  let bits = ways & (way - 1);
  bits -= (bits >>> 1) & 0x55555555;
  bits = (bits & 0x33333333) + ((bits >>> 2) & 0x33333333);
  return Math.imul((bits + (bits >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function valueAt<Value>(trie: Trie<Value>, key: number): Value | undefined {
  let node = trie;
  while (node?.children) {
    const { ways, children, shift } = node;
    const index = (key >>> shift) & 31;
    // Ids are dense, so most branches have their ways from 0 up with no gap.
    if ((ways & (ways + 1)) === 0) node = index < children.length ? children[index] : undefined;
    else node = ways & (1 << index) ? children[placeOf(ways, 1 << index)] : undefined;
  }
  return node?.key === key ? node.value : undefined;
}

/** The trie with that value at the key. `undefined` removes the key. */
export function withValue<Value>(trie: Trie<Value>, key: number, value: Value | undefined): Trie<Value> {
  if (!trie || (!trie.children && trie.key === key)) {
    return value === undefined ? undefined : { key, children: undefined, value };
  }
  const parting = Math.floor((31 - Math.clz32(trie.key ^ key)) / 5) * 5;
  if (!trie.children || parting > trie.shift) {
    if (value === undefined) return trie;
    const leaf = { key, children: undefined, value };
    const ways = wayOf(key, parting) | wayOf(trie.key, parting);
    return { key, children: key < trie.key ? [leaf, trie] : [trie, leaf], shift: parting, ways };
  }
  const way = wayOf(key, trie.shift);
  const place = placeOf(trie.ways, way);
  const before = trie.ways & way ? trie.children[place] : undefined;
  const after = withValue(before, key, value);
  if (after === before) return trie;
  const children = after ? trie.children.toSpliced(place, before ? 1 : 0, after) : trie.children.toSpliced(place, 1);
  if (children.length === 1) return children[0];
  return { key: trie.key, children, shift: trie.shift, ways: after ? trie.ways | way : trie.ways & ~way };
}

/** In a trie of groups, sets one member of one group. `undefined` removes it, and a group goes with its last member. */
export function withMember<Value>(
  groups: Trie<Trie<Value>>,
  group: number,
  key: number,
  value: Value | undefined,
): Trie<Trie<Value>> {
  return withValue(groups, group, withValue(valueAt(groups, group), key, value));
}

/** The values in the order of their keys. */
export function valuesOf<Value>(trie: Trie<Value>, into: Value[] = []): Value[] {
  if (trie?.children) for (const child of trie.children) valuesOf(child, into);
  else if (trie) into.push(trie.value);
  return into;
}

/** Whether it has at least so many keys. The cost follows that number. */
export function hasAtLeast<Value>(trie: Trie<Value>, count: number): boolean {
  let left = count;
  const reaches = (node: Trie<Value>): boolean =>
    node?.children ? node.children.some(reaches) : !!node && --left <= 0;
  return reaches(trie);
}

/** The keys at which two tries differ. What they share is not looked at. */
export function differingKeys<Value>(a: Trie<Value>, b: Trie<Value>, into: Set<number> = new Set()): Set<number> {
  if (a === b) return into;
  if (a?.children && b?.children && a.shift === b.shift && (a.key ^ b.key) >>> a.shift < 32) {
    let inA = 0;
    let inB = 0;
    for (let ways = a.ways | b.ways; ways !== 0; ways &= ways - 1) {
      const way = ways & -ways;
      const first = a.ways & way ? a.children[inA++] : undefined;
      const second = b.ways & way ? b.children[inB++] : undefined;
      if (first !== second) differingKeys(first, second, into);
    }
    return into;
  }
  const compare = (node: Trie<Value>, other: Trie<Value>): void => {
    if (node?.children) for (const child of node.children) compare(child, other);
    else if (node && valueAt(other, node.key) !== node.value) into.add(node.key);
  };
  compare(a, b);
  compare(b, a);
  return into;
}
