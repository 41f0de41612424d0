const cart = [];

document.addEventListener("ontorec-choice", (event) => {
  event.preventDefault(); // The shop shows its cart, in place of the advisor's own confirmation.
  cart.push(event.detail.item.label);
  document.getElementById("cart").textContent = cart.join(", ");
  event.target.removeAttribute("open");
});

document.getElementById("consent").addEventListener("change", ({ target }) => {
  for (const advisor of document.querySelectorAll("ontorec-advisor"))
    advisor.setAttribute("recording", target.checked ? "on" : "off");
});
