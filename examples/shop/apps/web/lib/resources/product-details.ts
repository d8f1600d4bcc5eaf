import { json } from "staple/plugins/json-fields";
import { z } from "zod";

const centimetres = z.number().positive();

const schema = z.object({
  material: z.enum(["stoneware", "porcelain", "paper", "wood", "glass"]).optional(),
  weight: z.int().positive().optional(),
  size: z.object({ width: centimetres, height: centimetres }).optional(),
  availableFrom: z.iso.date().optional(),
  fragile: z.boolean().default(false),
  care: z.array(z.object({ step: z.string(), everyDays: z.int().min(1).max(365).optional() })).optional(),
});

export const details = json(schema, {
  weight: { suffix: "g" },
  "size.width": { label: "Width", suffix: "cm" },
  "size.height": { label: "Height", suffix: "cm" },
  "care.step": { placeholder: "Rinse in warm water" },
  "care.everyDays": { label: "Every", suffix: "days" },
});
