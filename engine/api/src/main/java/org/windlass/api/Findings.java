package org.windlass.api;

/**
 * Takes what a method has to say beside its result. All of it reaches the results and the report; a repeated message
 * counts once. Call it from the thread that called the method, so that the order is repeatable.
 */
public interface Findings {
    /** Drops everything, for a trial whose findings are of no account. Any thread may call it. */
    Findings NONE = new Findings() {
        @Override
        public void info(String message) {}

        @Override
        public void warning(String message) {}

        @Override
        public void assumption(String message) {}

        @Override
        public void table(Table table) {}

        @Override
        public void chart(Chart chart) {}
    };

    /** Something that was done or found. */
    void info(String message);

    /** Something that may make the result wrong. Say in which way, and what would help. */
    void warning(String message);

    /** A value that was taken for want of data. The host lists the defaults of options by itself. */
    void assumption(String message);

    void table(Table table);

    void chart(Chart chart);
}
