package org.fieldready.models.policy;

/** A way to maintain a part. */
public enum Method {
    /** Replace a piece when it has failed. */
    RUN_TO_FAILURE,
    /** Replace a piece when it reaches a set age, or fails before that. */
    FIXED_INTERVAL,
    /** Inspect a piece at set intervals, and replace it when a defect is found or it fails. */
    INSPECTION
}
