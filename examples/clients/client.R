# Calls xmcda-suite with httr and xml2: Rscript client.R http://127.0.0.1:7070
# R has no maintained SOAP stack, and needs none: an operation is one element, with a child for each input.

library(httr)
library(xml2)

url <- commandArgs(trailingOnly = TRUE)[1]
DONE <- "0"
PENDING <- "1"

# Gives the fields of the response as a list, and stops on a Fault.
soap <- function(service, operation, ...) {
  envelope <- read_xml('<s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/"><s:Body/></s:Envelope>')
  request <- xml_add_child(xml_child(envelope), operation)
  inputs <- list(...)
  for (port in names(inputs)) xml_add_child(request, port, inputs[[port]])
  response <- POST(paste0(url, "/soap/", service), body = as.character(envelope), content_type("text/xml"))
  fields <- xml_find_all(read_xml(content(response, "raw")), "/*/*/*/*")
  answer <- setNames(as.list(xml_text(fields)), xml_name(fields))
  if (http_error(response)) stop(answer$faultcode, " ", answer$faultstring, call. = FALSE)
  answer
}

ranks <- function(answer) {
  values <- xml_find_all(read_xml(answer$ranks), "//alternativeValue")
  first <- function(path) xml_text(xml_find_first(values, path))
  paste0(first("alternativeID"), "=", first(".//integer"), collapse = ", ")
}

# A whole problem in one sheet. Each port also takes an XMCDA document.
problem <- ",coût,durée
direction,min,min
weight,0.3,0.7
Orléans,3,4
Łódź,4,3
São Paulo,12,12"
writeLines(paste("solve:", ranks(soap("topsis", "solve", problem = problem))))

# The server holds each request while the job runs, so the loop needs no pause.
ticket <- soap("topsis", "submitProblem", problem = problem)$ticket
repeat {
  answer <- soap("topsis", "requestSolution", ticket = ticket)
  if (answer$`service-status` != PENDING) break
}
writeLines(paste("ticket:", ranks(answer)))

# A bad problem is a failed job, whose messages say why.
answer <- soap("topsis", "solve", problem = problem, weights = ",coût,durée\nweight,-1,2")
if (answer$`service-status` != DONE) {
  writeLines(paste("failed:", xml_text(xml_find_first(read_xml(answer$messages), "//text"))))
}

# A bad call is a Fault: here, one to an address that has no service.
tryCatch(soap("topsys", "hello"), error = function(fault) writeLines(paste("fault:", conditionMessage(fault))))
