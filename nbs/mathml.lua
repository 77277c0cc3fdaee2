-- Without a font for mathematics, a browser does not draw pandoc's combining accents, so a derivative would
-- lose its dot. This puts the spacing forms in their place.
if not quarto.doc.is_format("html") or quarto.doc.is_format("gfm") then return {} end

local spacing = { ["\u{302}"] = "^", ["\u{303}"] = "~", ["\u{307}"] = "\u{2d9}", ["\u{308}"] = "\u{a8}" }

function Math(formula)
  local options = { html_math_method = "mathml", wrap_text = "none" }
  local markup = pandoc.write(pandoc.Pandoc(pandoc.Plain(formula)), "html", options)
  return pandoc.RawInline("html", (markup:gsub(utf8.charpattern, spacing)))
end
