# Times a method of OutrankingTools or MCDA: see ../drive.ts.

args <- setNames(as.list(commandArgs(trailingOnly = TRUE)), c("library", "method", "folder", "calls"))
given <- function(name) {
  file <- file.path(args$folder, name)
  readBin(file, "double", file.size(file) / 8)
}
directions <- ifelse(given("signs") > 0, "max", "min")
m <- length(directions)
criteria <- paste0("c", seq_len(m))
performances <- matrix(given("table"), ncol = m)
alternatives <- paste0("a", seq_len(nrow(performances)))
dimnames(performances) <- list(alternatives, criteria)

# Each package as a whole would need many others that its method does not use.
peer <- new.env()
read_source <- function(file) sys.source(file.path(args$library, "R", file), peer)

# Each gives the call to time, and a function from its result to the answer.
methods <- list(
  electreTri = function() {
    read_source("Electre_tri.R")
    profiles <- matrix(given("profiles"), ncol = m)
    weights <- given("weights")
    levels <- lapply(given("thresholds"), rep, m)
    call <- function() {
      peer$Electre_tri(performances, alternatives, profiles, paste0("b", seq_len(nrow(profiles))), criteria,
                       directions, weights, levels[[1]], levels[[2]], levels[[3]], 0.75)
    }
    answer <- function(result) {
      # It returns nothing, so one more call collects the tables that it prints.
      printed <- list()
      peer$print <- function(x) printed <<- c(list(x), printed)
      call()
      concordance <- printed[[5]]
      list(optimistic = max.col(printed[[1]]), pessimistic = max.col(printed[[2]]),
           concordance = t(concordance[, c(TRUE, FALSE)]), profilesConcordance = concordance[, c(FALSE, TRUE)])
    }
    list(call = call, answer = answer)
  },

  utadis = function() {
    suppressMessages(library(Rglpk))
    read_source("UTADIS.R")
    classes <- given("classes")
    ranks <- sort(unique(classes))
    breakpoints <- setNames(rep(given("breakpoints"), m), criteria)
    epsilon <- given("epsilon")
    call <- function() {
      peer$UTADIS(performances, setNames(directions, criteria), breakpoints,
                  setNames(as.character(classes), alternatives), setNames(ranks, ranks), epsilon)
    }
    list(call = call, answer = function(result) result["optimum"])
  }
)

sink(nullfile())
method <- methods[[args$method]]()
seconds <- c()
for (k in seq_len(as.integer(args$calls))) seconds[k] <- system.time(result <- method$call())[["elapsed"]]
answer <- method$answer(result)
sink()

json <- function(numbers) paste0("[", paste(sprintf("%.17g", as.double(numbers)), collapse = ","), "]")
fields <- paste0('"', names(answer), '":', sapply(answer, json), collapse = ",")
cat('{"seconds":', json(seconds), ',"answer":{', fields, "}}\n", sep = "")
