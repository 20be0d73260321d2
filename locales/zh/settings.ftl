setting-is-not-saved = { $setting } 只用于单次任务，不能保存。
no-home-folder = 没有用户主文件夹，无法保存设置。
    .help = 请把变量 GUARDBAR_CONFIG 设为一个文件的路径。
settings-conflict = { $one } 不能与 { $other } 同时使用。
    .remedy = 请去掉一个。
wrong-value = { $setting } 不能是 { $value }。
no-printer = 还没选打印机。
    .remedy = 请选择打印机。
try-without-printer = 也可以不用打印机先试试。
roll-not-in-profile = 打印机里装的是{ $roll }，但型号 { $model } 不认识这种纸卷。
    .help = 请更换纸卷，或把它加进你自己的配置文件。
unknown-setting = 没有 { $name } 这项设置。
give-unicode = 请用 UTF-8 编码。
give-a-file = 请输入文件名。
give-seconds = 请输入秒数。
give-a-pair = 请写成 NAME=VALUE。
give-row-and-copies = 请写行号和标签张数，如 14=3。
not-a-thousands-mark = { $text } 不能用作千位分隔符。
    .help = 请用空格、点、逗号或撇号。
