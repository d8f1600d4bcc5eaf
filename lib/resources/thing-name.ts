import { msg } from "staple";

/** Some languages have one word for a person's name, and another for a thing's. */
export const name = { label: msg("Name|of a thing") };
