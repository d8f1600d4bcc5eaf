"use client";

import type { CustomComponents } from "staple/ui";
import { CouponCode } from "./coupon-code";
import { Storefront } from "./storefront";

export const components: CustomComponents = { inputs: { CouponCode }, sections: { Storefront } };
