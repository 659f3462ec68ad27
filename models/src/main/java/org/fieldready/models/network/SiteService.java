package org.fieldready.models.network;

/**
 * How one site serves the demand for one part, in the long run.
 *
 * @param site its index
 * @param ownPerDay pieces a day that its own machines need
 * @param askedPerDay pieces a day asked of it, by its machines and by the sites that it supplies
 * @param fillRate the share of those that its shelf gives at once
 * @param waitDays the mean wait for one of them, counting those that do not wait
 */
public record SiteService(int site, double ownPerDay, double askedPerDay, double fillRate, double waitDays) {
    /** {@return the mean number of pieces that its own machines wait for, by Little's law} */
    public double backorders() {
        return ownPerDay * waitDays;
    }
}
