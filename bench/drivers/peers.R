# Times a method of one of the R peers: see ../drive.ts.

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
  },

  robustRanking = function() {
    suppressMessages(library(Rglpk))
    for (file in c("rorUtils.R", "findNecessaryAndPossiblePreferenceRelations.R")) read_source(file)
    # Debian lacks ROI, through which the package reaches GLPK. Going straight there only saves it time.
    peer$L_objective <- identity
    peer$L_constraint <- peer$OP <- list
    peer$ROI_solve <- function(lp, solver) {
      found <- with(lp$constraints, Rglpk_solve_LP(lp$objective, L, dir, rhs, types = lp$types, max = lp$maximum))
      list(status = list(code = found$status), objval = found$optimum, solution = found$solution)
    }
    pairs <- matrix(given("pairs") + 1, ncol = 2, byrow = TRUE)
    call <- function() {
      peer$findNecessaryAndPossiblePreferenceRelations(performances, FALSE, pairs,
                                                       nums.of.characteristic.points = rep(0, m), criteria = rep("g", m))
    }
    list(call = call, answer = function(result) list(necessary = t(result$nec.relations), possible = t(result$pos.relations)))
  },

  robustSorting = function() {
    suppressMessages(library(Rglpk))
    for (file in list.files(file.path(args$library, "R"))) read_source(file)
    examples <- asplit(matrix(given("examples") + 1, ncol = 2, byrow = TRUE), 1)
    problem <- peer$buildProblem(performances, given("categories"), FALSE, rep("g", m), rep(0, m))
    for (add in c(peer$addAssignmentsLB, peer$addAssignmentsUB)) problem <- do.call(add, c(list(problem), lapply(examples, c)))
    call <- function() lapply(c(possible = FALSE, necessary = TRUE), peer$calculateAssignments, problem = problem)
    list(call = call, answer = function(result) lapply(result, t))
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
