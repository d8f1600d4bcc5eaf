// React visits every value of a client component's props, once to send it and again to read it. For a whole
// list or form that takes several times longer than JSON does.

/** Plain data as one text. */
export type Packed<Value> = string & { readonly holds?: Value };

export function pack<Value>(value: Value): Packed<Value> {
  return JSON.stringify(value);
}

export function unpack<Value>(packed: Packed<Value>): Value {
  return JSON.parse(packed) as Value;
}
