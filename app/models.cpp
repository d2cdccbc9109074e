#include <QJsonArray>

#include "app/command_tr.h"
#include "app/commands.h"
#include "app/report.h"
#include "core/notation/model_names.h"
#include "core/standard/catalogue.h"
#include "ui/model/text/model_text.h"

namespace crclab {
namespace {

QJsonObject entryJson(const CatalogueEntry* entry) {
    const Model& model = entry->model;
    return {{"name", qString(model.name)},
            {"aliases", jsonArrayOf(entry->aliases, qString)},
            {"width", static_cast<int>(model.width())},
            {"poly", hexText(model.poly())},
            {"init", hexText(model.init)},
            {"refin", model.reflectIn},
            {"refout", model.reflectOut},
            {"xorout", hexText(model.xorOut)},
            {"check", hexText(model.check())},
            {"residue", hexText(model.residue())}};
}

ExitStatus runModels(const Arguments& arguments, Output& output) {
    const std::string query = arguments.positional().mid(1).join(u' ').toStdString();
    const QJsonArray models = jsonArrayOf(searchModels(query), entryJson);
    if (arguments.has("json")) {
        output.json({{"models", models}});
    } else {
        // The headings are the keys of a model line, which no language changes.
        std::vector<QStringList> rows{
            {"name", "width", "poly", "init", "refin", "refout", "xorout", "check", "residue", "aliases"}};
        for (const auto& model : models) {
            QStringList row;
            for (const QString& key : std::as_const(rows.front())) {
                row.append(model.toObject()[key].toVariant().toStringList().join(", "));
                row.last() = row.last().isEmpty() ? model.toObject()[key].toVariant().toString() : row.last();
            }
            rows.push_back(row);
        }
        output.table(rows);
    }
    return Done;
}

}  // namespace

Command modelsCommand() {
    return {"models",
            "[WORD...]",
            CommandTr::tr("List the standard CRCs, or those that match the words."),
            commonOptionsAnd({}),
            runModels,
            Command::unlimited};
}

}  // namespace crclab
