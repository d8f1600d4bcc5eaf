"use client";

import type { CustomComponents } from "staple/ui";
import { CUSTOM_CELLS } from "./cells";
import { CUSTOM_INPUTS } from "./inputs";

export const components: CustomComponents = { inputs: CUSTOM_INPUTS, cells: CUSTOM_CELLS };
