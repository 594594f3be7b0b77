package org.congestcheck.engine;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Set;

/**
 * Words what a variant threw, in the same way however hot its code is.
 *
 * <p>HotSpot drops the trace and the text of five kinds of exception once compiled code has thrown them often. Unless
 * that is switched off, their place and text are left out every time, so that a report does not depend on the compiler.
 */
public final class Thrown {
    private static final Set<Class<?>> FAST_THROWN = Set.of(
            NullPointerException.class,
            ArithmeticException.class,
            ArrayIndexOutOfBoundsException.class,
            ArrayStoreException.class,
            ClassCastException.class);

    private static final boolean KEEPS_TRACES = keepsTraces();

    private Thrown() {}

    /**
     * Returns "threw X at File.java:12 in round 3: text.", or as much of it as is the same in every run.
     *
     * @param when goes between the place and the text
     */
    public static String describe(Throwable cause, String when) {
        String threw = "threw " + cause.getClass().getSimpleName();
        if (cause instanceof StackOverflowError) {
            return threw + " " + when + (cause.getMessage() == null ? "" : ": " + cause.getMessage()) + ".";
        }
        if (!KEEPS_TRACES && FAST_THROWN.contains(cause.getClass())) {
            return threw + " " + when + " (the Java option -XX:-OmitStackTraceInFastThrow shows where).";
        }
        String place = Arrays.stream(cause.getStackTrace())
                .filter(frame -> frame.getModuleName() == null && !isFramework(frame.getClassName()))
                .findFirst()
                .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
                .orElse("");
        return threw + place + " " + when + (cause.getMessage() == null ? "" : ": " + cause.getMessage()) + ".";
    }

    private static boolean isFramework(String className) {
        return className.startsWith("org.congestcheck.engine.Hosted")
                || className.startsWith("org.congestcheck.node.")
                || className.startsWith("org.congestcheck.algorithm.dlg.DlgTask")
                || className.startsWith("it.unimi.");
    }

    private static boolean keepsTraces() {
        try {
            HotSpotDiagnosticMXBean jvm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return jvm == null
                    || jvm.getVMOption("OmitStackTraceInFastThrow").getValue().equals("false");
        } catch (IllegalArgumentException | LinkageError anotherJvm) {
            return true;
        }
    }
}
