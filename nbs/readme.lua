-- Fits nbs/index.ipynb to the root of the repository when nbdev-readme renders it. It leaves the site alone.
if not quarto.doc.is_format("gfm") then return {} end

function Link(link)
  if not link.target:match("^%a+:") and not link.target:match("^#") then
    link.target = "nbs/" .. link.target
  end
  return link
end

function Image(image)
  return pandoc.Image(image.attributes["fig-alt"] or "", image.src)
end

function Pandoc(page)
  page.blocks:insert(1, pandoc.RawBlock("html", "<!-- Made from nbs/index.ipynb by `make readme`. Edit that. -->"))
  page.blocks:insert(2, pandoc.BlockQuote(pandoc.Para(page.meta.description)))
  return page
end
