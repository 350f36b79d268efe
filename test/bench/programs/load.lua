-- For wrk. Takes an action, a file with the request and a file with the right reply, and counts the other replies.
local threads = {}

local function read(path)
  local file = assert(io.open(path, "rb"))
  local content = file:read("*a")
  file:close()
  return content
end

function setup(thread)
  table.insert(threads, thread)
end

function init(args)
  wrk.method = "POST"
  wrk.headers["Content-Type"] = "text/xml; charset=utf-8"
  wrk.headers["SOAPAction"] = args[1]
  wrk.body = read(args[2])
  expected = read(args[3])
  wrong = 0
end

function response(status, headers, body)
  if status ~= 200 or body ~= expected then wrong = wrong + 1 end
end

function done(summary)
  local errors = summary.errors
  local failed = threads[1]:get("wrong") + errors.connect + errors.read + errors.write
  print(string.format('{"calls":%d,"seconds":%f,"failed":%d}', summary.requests, summary.duration / 1e6, failed))
end
