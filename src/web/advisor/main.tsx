import { render } from "preact";
import "../shared/base.css";
import "./styles/layout.css";
import "./styles/ask.css";
import "./styles/filters.css";
import "./styles/results.css";
import { Page } from "./page.tsx";

render(<Page />, document.getElementById("page") as HTMLElement);
