#include "ui/features/inspect/page/item_list.h"

#include <QAbstractTableModel>
#include <QHeaderView>
#include <QKeyEvent>

#include <set>

#include "ui/features/inspect/model/inspect_tr.h"
#include "ui/features/inspect/model/item_text.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/menu_entries.h"
#include "ui/widgets/controls/scaling.h"
#include "ui/widgets/controls/style.h"

namespace crclab {

class ItemRows : public QAbstractTableModel {
public:
    enum Heading { Number, Name, Length, Status, HeadingCount };

    using QAbstractTableModel::QAbstractTableModel;

    void show(std::shared_ptr<const FileReport> report, bool onlyBad) {
        beginResetModel();
        report_ = std::move(report);
        onlyBad_ = onlyBad;
        endResetModel();
    }

    void hideStatuses(bool hides) {
        hides_ = hides;
        revealed_.clear();
    }

    void reveal(int row) {
        revealed_.insert(placeOf(row));
        emit dataChanged(index(row, Status), index(row, Status));
    }

    bool hidesStatuses() const { return hides_; }
    bool hidesStatusOf(std::size_t place) const { return hides_ && !revealed_.contains(place); }
    bool hasRevealedAny() const { return !revealed_.empty(); }

    std::size_t placeOf(int row) const {
        return onlyBad_ ? report_->bad[static_cast<std::size_t>(row)] : static_cast<std::size_t>(row);
    }

    int rowCount(const QModelIndex& parent) const override {
        if (!report_ || parent.isValid()) {
            return 0;
        }
        return static_cast<int>(onlyBad_ ? report_->bad.size() : report_->items.size());
    }

    int columnCount(const QModelIndex& /*parent*/) const override { return HeadingCount; }

    QVariant headerData(int section, Qt::Orientation /*orientation*/, int role) const override {
        if (role == Qt::TextAlignmentRole) {
            return alignmentOf(section);
        }
        return role == Qt::DisplayRole ? QVariant(QStringList{InspectTr::tr("No."), InspectTr::tr("Name"),
                                                              InspectTr::tr("Bytes"), "CRC"}
                                                      .at(section))
                                       : QVariant();
    }

    QVariant data(const QModelIndex& index, int role) const override {
        const FileItem& item = report_->items[placeOf(index.row())];
        const bool isHidden = hidesStatusOf(placeOf(index.row()));
        if (role == Qt::ForegroundRole) {
            constexpr std::array inks{Ink::Remainder, Ink::Error, Ink::Muted};
            const Ink ofStatus = isHidden ? Ink::Muted : inks[static_cast<std::size_t>(item.status)];
            return activeTheme()[index.column() == Status ? ofStatus : Ink::Text];
        }
        if (role == Qt::TextAlignmentRole) {
            return alignmentOf(index.column());
        }
        if (role == Qt::ToolTipRole && index.column() == Name) {
            return "<p>" + nameOf(item).toHtmlEscaped() + "</p>";
        }
        if (role != Qt::DisplayRole) {
            return {};
        }
        return QStringList{QString::number(item.number), nameOf(item), QString::number(item.bytes.length),
                           isHidden ? QStringLiteral("?") : statusOf(item)}
            .at(index.column());
    }

private:
    static QVariant alignmentOf(int column) {
        return (Qt::AlignVCenter | (column == Length ? Qt::AlignRight : Qt::AlignLeft)).toInt();
    }

    std::shared_ptr<const FileReport> report_;
    bool onlyBad_ = false;
    bool hides_ = false;
    std::set<std::size_t> revealed_;
};

namespace {

/// The keys that the list keeps from the playback shortcuts.
bool isItemListKey(const QKeyEvent& key) {
    return key.modifiers() == Qt::NoModifier &&
           QList<int>{Qt::Key_Home, Qt::Key_End, Qt::Key_PageUp, Qt::Key_PageDown}.contains(key.key());
}

}  // namespace

ItemList::ItemList(const Lesson& lesson)
    : rows_(new ItemRows(this)),
      view_(named<QTreeView>("items")),
      title_(makeLabel("title")),
      filter_(new MenuButton("itemFilter")) {
    setProperty("role", "card");
    claimKeys(view_,
              [&lesson](const QKeyEvent& key) { return !lesson.view().presenting && isItemListKey(key); });
    view_->setModel(rows_);
    view_->setUniformRowHeights(true);
    view_->setRootIsDecorated(false);
    view_->setAllColumnsShowFocus(true);
    view_->setFrameShape(QFrame::NoFrame);
    view_->setTextElideMode(Qt::ElideMiddle);
    view_->header()->setStretchLastSection(false);
    view_->header()->setSectionResizeMode(ItemRows::Name, QHeaderView::Stretch);
    for (const bool onlyBad : {false, true}) {
        addSwitch(
            filter_->menu(), "filter",
            //: Filter: the frames, chunks or entries whose CRC is wrong
            [onlyBad] {
                return onlyBad ? InspectTr::tr("Only the bad ones") :
                               //: Filter: all frames, chunks or entries of the file
                           InspectTr::tr("All");
            },
            [this, onlyBad] { return onlyBad_ == onlyBad; },
            [this, onlyBad] {
                onlyBad_ = onlyBad;
                showRows();
            });
    }
    QBoxLayout* top = makeRow({{title_, 1}, filter_}, {.margins = {10, 0, 0, 0}});
    setLayout(makeColumn({top, view_}, {.margins = {3, 3, 3, 5}, .spacing = 0}));
    whenTranslated(this, [this] { retranslate(); });
    whenScaled(this, [this] { retranslate(); });
    connect(view_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& row) {
                if (row.isValid()) {
                    emit chosen(rows_->placeOf(row.row()));
                }
            });
}

void ItemList::setReport(std::shared_ptr<const FileReport> report, bool hidesDiagnosis) {
    report_ = std::move(report);
    onlyBad_ = false;
    rows_->hideStatuses(hidesDiagnosis);
    showRows();
}

void ItemList::revealCurrent() {
    if (view_->currentIndex().isValid()) {
        rows_->reveal(view_->currentIndex().row());
    }
}

bool ItemList::hidesDiagnosisOf(std::size_t place) const {
    return rows_->hidesStatusOf(place);
}

bool ItemList::hasRevealedAny() const {
    return rows_->hasRevealedAny();
}

void ItemList::showRows() {
    rows_->show(report_, onlyBad_);
    filter_->setEnabled(!report_->bad.empty());
    filter_->setVisible(!rows_->hidesStatuses());
    retranslate();
    view_->setCurrentIndex(
        rows_->index(onlyBad_ || rows_->hidesStatuses() ? 0 : static_cast<int>(report_->firstToShow()), 0));
    view_->scrollTo(view_->currentIndex(), QAbstractItemView::PositionAtCenter);
}

void ItemList::retranslate() {
    constexpr int padding = 16;
    //: Title of the list of a file's frames, chunks or entries
    title_->setText(InspectTr::tr("Contents"));
    view_->setAccessibleName(title_->text());
    filter_->setText(onlyBad_ ? InspectTr::tr("Only the bad ones") : InspectTr::tr("All"));
    if (!report_ || report_->items.empty()) {
        return;
    }
    // Size each column for its widest possible text, since there are too many rows to measure.
    const auto fit = [this](int column, const QStringList& texts) {
        int maxWidth = view_->header()->sectionSizeHint(column) - padding;
        for (const QString& text : texts) {
            maxWidth = std::max(maxWidth, view_->fontMetrics().horizontalAdvance(text));
        }
        view_->header()->resizeSection(column, maxWidth + padding);
    };
    fit(ItemRows::Number, {QString::number(report_->items.back().number)});
    fit(ItemRows::Length, {QString::number(report_->maxItemBytes)});
    fit(ItemRows::Status, {statusOf({.status = ItemStatus::Bad, .correction = BitPosition()}),
                           statusOf({.status = ItemStatus::Bad, .errorFlag = BitPosition()}),
                           statusOf({.reason = UncheckedReason::OtherLink})});
}

}  // namespace crclab
