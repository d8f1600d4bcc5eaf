import * as lucide from "lucide";
import { createIcon } from "../../../../components/ui/create-icon";

export const PinIcon = createIcon(lucide.Pin);
