package org.rung.ui.internal.workspace;

import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.rung.ui.internal.Jobs;

/** Gives a project the builder. */
public final class RungNature implements IProjectNature {
    private static final String ID = "org.rung.ui.nature";

    private IProject project;

    public static void addTo(IProject project) throws CoreException {
        if (project.isOpen() && !project.hasNature(ID)) {
            IProjectDescription description = project.getDescription();
            description.setNatureIds(Stream.concat(Arrays.stream(description.getNatureIds()), Stream.of(ID))
                    .toArray(String[]::new));
            project.setDescription(description, null);
        }
    }

    /** Any project in which a source is opened becomes a Rung project. */
    static void adopt(IProject project) {
        Job job = Jobs.hidden("Add the Rung builder", monitor -> addTo(project));
        job.setRule(Resources.root());
        job.schedule();
    }

    @Override
    public void configure() throws CoreException {
        ICommand builder = project.getDescription().newCommand();
        builder.setBuilderName(RungBuilder.ID);
        setBuilders(Stream.of(builder));
    }

    @Override
    public void deconfigure() throws CoreException {
        setBuilders(Stream.empty());
    }

    private void setBuilders(Stream<ICommand> own) throws CoreException {
        IProjectDescription description = project.getDescription();
        Stream<ICommand> others = Arrays.stream(description.getBuildSpec())
                .filter(each -> !each.getBuilderName().equals(RungBuilder.ID));
        description.setBuildSpec(Stream.concat(others, own).toArray(ICommand[]::new));
        project.setDescription(description, null);
    }

    @Override
    public IProject getProject() {
        return project;
    }

    @Override
    public void setProject(IProject project) {
        this.project = project;
    }
}
