"""The steps from the built book to its PDF; docs/print.md describes them."""
