package org.congestcheck.variant;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.congestcheck.judge.Judging;
import org.congestcheck.judge.Subject;
import org.congestcheck.problem.dlg.Dlgs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecursionsTest {
    private static final String SOURCE = """
            import org.congestcheck.algorithm.dlg.*;
            import org.congestcheck.node.*;
            public class Deep implements DlgAlgorithm {
                static void descend(long steps, boolean throwing) {
                    if (steps > 0) {
                        descend(steps - 1, throwing);
                    } else if (throwing) {
                        throw new IllegalStateException();
                    }
                }
                public NodeProgram program(Node node, DlgTask task) {
                    for (int i = 0; i < 100; i++) {
                        try {
                            descend(1_000, true);
                        } catch (IllegalStateException expected) {
                        }
                    }
                    descend(task.depth(), false);
                    return DlgVariants.RANKED.program(node, task);
                }
            }
            """;

    @TempDir
    Path folder;

    /** The thread has room for any of these recursions, as a usual one has once the frames are compiled. */
    private String objection(long depth) throws IOException, InterruptedException, ExecutionException {
        String file = Files.writeString(folder.resolve("Deep.java"), SOURCE).toString();
        Subject subject = VariantCode.of(file, "").load(false).subject();
        FutureTask<String> task = new FutureTask<>(
                () -> Judging.objection("DLG-VALID", subject, Judging.of(Dlgs.DLG, "1-2:1", depth, 1)));
        new Thread(null, task, "roomy", 1 << 27).start();
        return task.get();
    }

    @Test
    void aRecursionThatAFreshJvmCannotHoldIsRefuted() throws Exception {
        assertThat(objection(200_000)).contains("threw StackOverflowError", "calls deep");
    }

    @Test
    void callsThatEndInAnExceptionDoNotAddUp() throws Exception {
        assertThat(objection(10_000)).isEmpty();
    }
}
