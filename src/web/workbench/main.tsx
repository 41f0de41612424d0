import { render } from "preact";
import "../shared/base.css";

render(<h1>Ontorec workbench</h1>, document.getElementById("page") as HTMLElement);
