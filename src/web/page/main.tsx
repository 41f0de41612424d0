import { defineAdvisor } from "../advisor/element.tsx";
import { Page } from "./page.tsx";

defineAdvisor(Page, new URL(".", location.href));
