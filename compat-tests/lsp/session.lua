-- Edits the open grammar with Neovim's own client, and writes what it saw to the file `seen`.

local seen = {}

local function wait_for(what, holds)
  assert(vim.wait(300000, holds, 10), "waited in vain for " .. what)
end

local function text()
  return table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, true), "\n")
end

local function diagnostic(pattern)
  local found
  wait_for(pattern, function()
    found = vim.diagnostic.get(0)[1]
    return found ~= nil and found.message:match(pattern) ~= nil
  end)
  local line = vim.fn.getline(found.lnum + 1)
  table.insert(seen, line:sub(found.col + 1, found.end_col) .. ": " .. found.message:match(pattern))
  return found
end

local function move_to(pattern)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search(pattern) > 0, pattern)
end

local function ask(method)
  local parameters = vim.lsp.util.make_position_params(0, "utf-16")
  local _, answer = next(vim.lsp.buf_request_sync(0, "textDocument/" .. method, parameters, 300000))
  return answer.result
end

local function rename(pattern, name)
  local before = text()
  move_to(pattern)
  vim.lsp.buf.rename(name)
  wait_for("a rename", function() return text() ~= before end)
end

vim.lsp.buf_attach_client(0, vim.lsp.start_client({ name = "yakka", cmd = { "yakka", "lsp" } }))

local conflict = diagnostic("Example[^\n]*")
vim.fn.cursor(conflict.lnum + 1, conflict.col + 1)
vim.ui.select = function(actions, _, choose) choose(actions[1], 1) end
vim.lsp.buf.code_action()
wait_for("the fix", function() return #vim.diagnostic.get(0) == 0 and text():find("%%left") ~= nil end)

move_to([[\*/ \zsNUM]])
table.insert(seen, "hover: " .. ask("hover").contents.value)
vim.lsp.buf.definition()
wait_for("the definition", function() return vim.fn.line(".") == 1 end)
table.insert(seen, "definition: 1:" .. vim.fn.col(".") - 1)
rename([[\*/ \zsNUM]], "INT")
rename([[\$\zsleft]], "l")
vim.cmd("write")

vim.cmd("%s/; }/;/")
diagnostic("this code.*")
local names = vim.tbl_map(function(symbol) return symbol.name end, ask("documentSymbol"))
table.insert(seen, "outline: " .. table.concat(names, " "))

vim.fn.writefile(seen, "seen")
vim.cmd("qall!")
