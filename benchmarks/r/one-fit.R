# Fits a Weibull to one file of time,event with survreg.fit, many times. Prints the seconds for one fit.
library(survival)
control <- survreg.control()
extreme <- survreg.distributions$extreme
lives <- read.csv(commandArgs(TRUE)[1])
x <- matrix(1, nrow(lives), 1)
y <- cbind(log(lives$time), lives$event)

fits <- function(count) for (i in seq_len(count)) survreg.fit(x, y, NULL, NULL, NULL, control, extreme)
fits(500)
cat(system.time(fits(3000))[["elapsed"]] / 3000, "\n")
