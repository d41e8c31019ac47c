const [[name, value]] = Object.entries(JSON.parse(document.getElementById("data").textContent));
document.getElementById("name").textContent = name;
document.getElementById("value").textContent = JSON.stringify(value);
