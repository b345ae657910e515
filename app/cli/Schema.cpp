#include "core/io/Schema.h"
#include "app/cli/Command.h"

namespace ridgeline::cli {

Subcommand schemaCommand() {
    return {"schema",
            Tr::tr("Print the JSON Schema of project files, for editors"),
            {},
            {"ridgeline-cli schema > project.schema.json"},
            [](const Arguments&) {
                print(QString::fromUtf8(projectSchema()).trimmed());
                return 0;
            }};
}

} // namespace ridgeline::cli
